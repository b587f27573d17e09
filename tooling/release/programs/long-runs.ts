// Runs that are long or hot enough for the engine to compile them, where it may.
import { product } from "@blockwise/combinators";
import { breakable } from "@blockwise/control";
import { from, range, times } from "@blockwise/enumerator";
import { fromAsync } from "@blockwise/enumerator/async";
import { lambda } from "@blockwise/proc";
import { ValueSet } from "@blockwise/values";

const numbers = range(1, 200_000).lazy();
const isEven = lambda((n: number) => n % 2 === 0);

numbers.select(isEven).sum(); // => 10000100000
numbers.flatMap((n) => [n, -n]).count(); // => 400000
numbers.eachCons(2).sum(([a, b]) => b - a); // => 199999
numbers.tallyBy((n) => [n % 2]); // => {[1] => 100000, [0] => 100000}
numbers.maxBy(2, (n) => -n); // => [1, 2]
[...numbers.reject(isEven)].at(-1); // => 199999
new ValueSet(numbers.map((n) => [n % 3])).size; // => 3
breakable((brk) => numbers.each((n) => n === 150_000 && brk(n))); // => 150000
times(20_000).sum((n) => from([n, 1]).count(isEven)); // => 10000
product(times(300), times(300)).count(([a, b]) => a === b); // => 300

const evens = fromAsync(numbers).select(isEven);
await evens.sum(); // => 10000100000
