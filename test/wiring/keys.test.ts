import { keyFiles, testCasesIn } from "./suites.js";

testCasesIn(keyFiles);
