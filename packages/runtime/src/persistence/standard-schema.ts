type Validation<Output> =
  | { readonly value: Output; readonly issues?: undefined }
  | {
      readonly issues: readonly {
        readonly message: string;
        readonly path?: readonly (PropertyKey | { readonly key: PropertyKey })[] | undefined;
      }[];
    };

/** A schema from any library that implements Standard Schema, such as Valibot, Zod or ArkType. */
export interface StandardSchema<Output> {
  /** The part of the standard that persistence uses. */
  readonly '~standard': {
    /** Checks a value, at once or later. */
    readonly validate: (value: unknown) => Validation<Output> | Promise<Validation<Output>>;
  };
}
