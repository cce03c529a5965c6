/** The little of jStat that we use. It ships no types. */
declare module "jstat" {
  const jStat: {
    centralF: { cdf(f: number, df1: number, df2: number): number };
    studentt: { cdf(t: number, df: number): number };
  };
  export default jStat;
}
