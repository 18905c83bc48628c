/** The elements in which the package's own input method is composing. */
export declare const ownComposing: WeakSet<HTMLElement>;
export declare const isComposing: (element: HTMLElement) => boolean;
/** Follows the system's input method in `element`, until `signal` aborts. */
export declare function watchComposing(element: HTMLElement, signal: AbortSignal): void;
