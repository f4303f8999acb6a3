// With relative URLs, the built site works in any directory of any host.
export default { base: "./", server: { host: "127.0.0.1", port: 8000 } };
