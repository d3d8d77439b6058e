import { HOLDS, type Support } from './beam.js';

// A spring restrains a beam as surely as a rigid support does.

export function restrainsX(support: Support): boolean {
  return HOLDS[support.type].x;
}

export function restrainsY(support: Support): boolean {
  return HOLDS[support.type].y || support.ky !== undefined;
}

export function restrainsRotation(support: Support): boolean {
  return HOLDS[support.type].rotation || support.kr !== undefined;
}
