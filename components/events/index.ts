export { onAppear, onDisappear } from './lifecycle.js';
export { onTapGesture } from './on-tap-gesture.js';
