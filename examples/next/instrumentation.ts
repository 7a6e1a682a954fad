export async function register(): Promise<void> {
  if (process.env.NEXT_RUNTIME !== "nodejs") return;
  const { Dependencies } = await import("./server/dependencies.gen");
  await Dependencies.global.start();
}
