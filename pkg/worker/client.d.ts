import { Connection } from "./connection.js";
/** The connection that new jobs are loaded over. */
export declare function connect(): Promise<Connection>;
