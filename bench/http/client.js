import net from "node:net";

const request = "GET /world HTTP/1.1\r\nhost: 127.0.0.1\r\n\r\n";
const connections = 50;

/** Each connection has one request under way at a time. Plain sockets keep the client cheaper than the server. */
export function sendRequests(port, count) {
  const connect = (resolve, reject) => {
    let left = count / connections;
    let answer = "";
    const socket = net.connect(port, "127.0.0.1").setEncoding("latin1");
    socket.on("error", reject).on("close", resolve).write(request);
    socket.on("data", (text) => {
      answer += text;
      if (answer.startsWith("HTTP/1.1 5")) socket.destroy(new Error(answer));
      if (!answer.endsWith("Hello, /world")) return;
      answer = "";
      if (--left > 0) socket.write(request);
      else socket.end();
    });
  };
  return Promise.all(
    Array.from({ length: connections }, () => new Promise(connect)),
  );
}
