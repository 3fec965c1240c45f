/** Two clips for any figure. Their tracks name roles, and each figure brings its own cast. */
import { type Clip, parallel, samples } from 'bitween';

export const Joint = { angle: new Float32Array(2000) };
export const Position = { x: new Float32Array(2000), y: new Float32Array(2000) };

const SAMPLES = 24;

/** Bakes poses into flat arrays, as a modelling tool's exporter would. `phase` goes once round a circle. */
function bake(length: number, poseAt: (phase: number) => { bounce: number; angles: Record<string, number> }): Clip {
  const seconds = Array.from({ length: SAMPLES + 1 }, (_, i) => (length * i) / SAMPLES);
  const poses = seconds.map((time) => poseAt((2 * Math.PI * time) / length));
  const turns = Object.keys(poses[0].angles).map((role) =>
    samples(Joint, { seconds, values: poses.map(({ angles }) => angles[role]), entity: role }),
  );
  const bounce = samples(Position.y, { seconds, values: poses.map((pose) => pose.bounce), entity: 'hips' });
  return parallel([bounce, ...turns], { loops: Infinity });
}

const { sin, cos, abs } = Math;

export const walk = bake(1.1, (phase) => ({
  bounce: 2 * abs(sin(phase)),
  angles: {
    spine: 0.06,
    leftArm: 0.5 * sin(phase),
    leftForearm: -0.4,
    rightArm: -0.5 * sin(phase),
    rightForearm: -0.4,
    leftThigh: -0.5 * sin(phase) - 0.1,
    leftShin: 0.45 + 0.4 * cos(phase + 0.5),
    rightThigh: 0.5 * sin(phase) - 0.1,
    rightShin: 0.45 - 0.4 * cos(phase + 0.5),
  },
}));

export const dance = bake(0.9, (phase) => ({
  bounce: 4 - 16 * abs(sin(phase)),
  angles: {
    spine: 0.22 * sin(phase),
    leftArm: 2.3 + 0.4 * sin(phase),
    leftForearm: 0.5 + 0.5 * cos(phase),
    rightArm: -2.3 + 0.4 * sin(phase),
    rightForearm: -0.5 + 0.5 * cos(phase),
    leftThigh: 0.45 + 0.3 * cos(2 * phase),
    leftShin: -0.5 - 0.45 * cos(2 * phase),
    rightThigh: -0.45 - 0.3 * cos(2 * phase),
    rightShin: 0.5 + 0.45 * cos(2 * phase),
  },
}));
