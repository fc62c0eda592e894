import { Host } from 'quoin';
import { render, screen } from '@testing-library/react';
import userEvent from '@testing-library/user-event';
import { layout } from 'quoin/testing';
import { takeMessages } from './console.ts';

/** Renders views in a Host of a phone's size. */
export function showInHost(views, props = {}) {
  const inHost = (content) => (
    <Host width={360} height={600} {...props}>
      {content}
    </Host>
  );
  const { rerender, container } = render(inHost(views));
  return { user: userEvent.setup(), container, rerender: (next) => rerender(inHost(next)) };
}

export const button = (name) => screen.getByRole('button', { name });

/** The message with which some views are refused. */
export function refusalOf(views) {
  try {
    layout(views, { width: 360, height: 600 });
  } catch (error) {
    takeMessages();
    return error.message;
  }
}
