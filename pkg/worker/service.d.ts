import { type Call, type Reply } from "./messages.js";
/** Gives a function that carries out a call, and passes the outcome to `reply`. */
export declare function service(reply: (reply: Reply) => void): (call: Call) => Promise<void>;
