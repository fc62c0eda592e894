import { version } from '../../package.json';
import { StringNode, ViewNode, type NodeDescription, type TreeNode } from '../tree/index.js';
import { Check, type Fiber } from '../values/index.js';
import { finishChildChanges, insert, remove, removeFromContainer } from './child-changes.js';
import { checkString, enter, ROOT_SURROUNDINGS, type Surroundings } from './element-types.js';
import { FormStatusContext, NOT_PENDING } from './form-status.js';
import { fragmentConfig } from './fragment-instance.js';
import { priorityConfig } from './priority.js';
import { unusedFeatures } from './unused-features.js';

const hide = (node: TreeNode) => node.setHidden(true);
const unhide = (node: TreeNode) => node.setHidden(false);

/** Tells React how to build and change the node tree. Nodes are plain objects until they commit. */
export const hostConfig = {
  rendererPackageName: 'quoin',
  rendererVersion: version,
  extraDevToolsConfig: null,
  isPrimaryRenderer: false,
  supportsMutation: true,
  supportsPersistence: false,
  supportsHydration: false,
  supportsMicrotasks: true,

  getRootHostContext(container: unknown) {
    if (container instanceof ViewNode) return ROOT_SURROUNDINGS;
    throw new Check('createPortal()').error(
      'react-dom’s portal stands among views, where only react-dom could render it',
      'Put it in a DOMView, as in background(<DOMView>{createPortal(…)}</DOMView>), or present views with sheet().',
    );
  },
  getChildHostContext: enter,
  createInstance: (
    _type: string,
    props: NodeDescription,
    { tree }: ViewNode,
    _surroundings: Surroundings,
    fiber: Fiber,
  ) => new ViewNode(tree, props, fiber),
  createTextInstance(text: string, _container: ViewNode, surroundings: Surroundings) {
    checkString(surroundings, text);
    return new StringNode(text);
  },
  appendInitialChild: (parent: ViewNode, child: TreeNode) => parent.insert(child),
  getPublicInstance: (node: TreeNode) => node,

  appendChild: insert,
  insertBefore: insert,
  removeChild: remove,
  appendChildToContainer: insert,
  insertInContainerBefore: insert,
  removeChildFromContainer: removeFromContainer,
  clearContainer(root: ViewNode) {
    while (root.firstChild) remove(root, root.firstChild);
  },
  commitUpdate: (node: ViewNode, _type: string, _old: NodeDescription, props: NodeDescription) =>
    node.update(props),
  commitTextUpdate: (node: StringNode, _old: string, text: string) => node.setText(text),
  hideInstance: hide,
  hideTextInstance: hide,
  unhideInstance: unhide,
  unhideTextInstance: unhide,
  prepareForCommit({ tree }: ViewNode) {
    tree.willChange();
    return null;
  },
  resetAfterCommit({ tree }: ViewNode) {
    finishChildChanges();
    tree.requestFrame();
  },

  // These look their globals up late, so that tests can replace timers.
  scheduleMicrotask: (task: () => void) => queueMicrotask(task),
  scheduleTimeout: (task: () => void, delay?: number) => setTimeout(task, delay),
  cancelTimeout: (handle: ReturnType<typeof setTimeout>) => clearTimeout(handle),
  noTimeout: -1 as const,
  bindToConsole: (method: string, args: unknown[]) => () => console[method as 'log'](...args),

  NotPendingTransition: NOT_PENDING,
  HostTransitionContext: FormStatusContext,
  ...fragmentConfig,
  ...priorityConfig,
  ...unusedFeatures,
};
