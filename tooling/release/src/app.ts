/** A user's project, with a set-up for each bundler. */
export const APP = "tooling/release/programs/app";

/** What its `app.ts` gives when compiled. Read-ahead would print 10,001 tickets. */
export const APP_RESULT = { chain: 50, served: [1, 2], printed: 2, exit: 12 };
