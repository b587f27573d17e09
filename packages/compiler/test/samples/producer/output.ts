import { loop } from "@blockwise/control";
import * as blockwise from "@blockwise/enumerator/compiled"; blockwise.expectVersion("VERSION"); import { enumerator } from "@blockwise/enumerator";

export const tickets = enumerator<number>(blockwise.pausable((y) => {
  let number = 0;
  loop(() => {
    console.log("printing");
    y.yield(number++);
  });
}, function* (y) {
  let number = 0;
  try { for (;;) {
    console.log("printing");
    yield number++;
  } } catch (thrown) { blockwise.stopped(thrown); }
}));
