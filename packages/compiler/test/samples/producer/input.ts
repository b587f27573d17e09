import { loop } from "@blockwise/control";
import { enumerator } from "@blockwise/enumerator";

export const tickets = enumerator<number>((y) => {
  let number = 0;
  loop(() => {
    console.log("printing");
    y.yield(number++);
  });
});
