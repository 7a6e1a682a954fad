import { withDiGen } from "di-gen/next";
import type { NextConfig } from "next";

const nextConfig: NextConfig = {};

export default withDiGen(nextConfig);
