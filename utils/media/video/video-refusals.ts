import { refusal } from '../../problems/problem.ts';

export function truncatedVideo(): Error {
  return refusal('truncated');
}

export function damagedVideo(format: string): Error {
  return refusal('undecodable_video', { format });
}
