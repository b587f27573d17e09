import { equalityTester } from "@blockwise/values";
import { expect } from "vitest";

expect.addEqualityTesters([equalityTester]);
