import { vi } from 'vitest';
import { Layer } from '../../renderer/layout/layer.ts';

/** How often any layer is measured while `work` runs. Sizes that it kept from before do not count. */
export function countMeasurements(work) {
  const { answer } = Layer.prototype;
  let count = 0;
  const spy = vi.spyOn(Layer.prototype, 'answer').mockImplementation(function (proposal) {
    if (!this.answers.find(proposal)) count++;
    return answer.call(this, proposal);
  });
  try {
    work();
  } finally {
    spy.mockRestore();
  }
  return count;
}
