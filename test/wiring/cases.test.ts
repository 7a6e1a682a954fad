import { otherFiles, testCasesIn } from "./suites.js";

testCasesIn(otherFiles);
