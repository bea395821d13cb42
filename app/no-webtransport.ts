// Stands in for Socket.IO's WebTransport, which the server never offers, so that no page downloads it. The client skips
// a transport that is undefined. See `next.config.js`.
export const WT = undefined;
