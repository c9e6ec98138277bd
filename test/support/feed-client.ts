// A client as an outsider would write it: a WebSocket, and the published schema.
import { once } from 'node:events';
import protobuf from 'protobufjs';
import protojson from 'protobufjs/ext/protojson.js';
import { onTestFinished } from 'vitest';
import WebSocket from 'ws';
import { repoFile } from './files.js';

const FeedMessage = protobuf.loadSync(repoFile('proto/intrail.proto')).lookupType('intrail.v1.FeedMessage');

/** Both encodings go through protobufjs's own decoders, so `messages` has one form. */
export async function connect(url, protocol, options) {
  const socket = new WebSocket(url, protocol, options);
  onTestFinished(() => socket.terminate());
  const messages = [];
  socket.on('message', (data, isBinary) => {
    const message = isBinary ? FeedMessage.decode(data) : protojson.fromJson(FeedMessage, JSON.parse(data.toString()));
    messages.push({ isBinary, ...FeedMessage.toObject(message, { arrays: true, oneofs: true }) });
  });
  const closed = new Promise((resolve) => socket.on('close', resolve));
  await once(socket, 'open');
  /** The first message, past or to come, that passes a test. */
  const until = async (passes) => {
    while (!messages.some(passes)) await once(socket, 'message');
    return messages.find(passes);
  };
  return { socket, messages, closed, until };
}
