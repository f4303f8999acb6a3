// Relative addresses let the built site stand in any folder of any host.
export default { base: "./", server: { host: "127.0.0.1", port: 8000 } };
