import * as en from './en/index.js';

/** Every sentence that a reader sees, by topic. English sets the shape, and any other language must fill it. */
export type Messages = typeof en;

export function messages(): Messages {
  return en;
}
