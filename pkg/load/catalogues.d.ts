export declare const converterModels: () => {
    readonly name: string;
    readonly url: string;
    readonly bytes: number;
    readonly digest: string;
}[];
export declare const correctorModels: () => {
    readonly name: string;
    readonly url: string;
    readonly bytes: number;
    readonly digest: string;
}[];
export declare const abbreviatorModels: () => {
    readonly name: string;
    readonly url: string;
    readonly bytes: number;
    readonly digest: string;
}[];
