/** The published schemas in proto/. */
import protobuf from 'protobufjs';
import { packageFile } from './package-files.js';

let root: protobuf.Root | undefined;

export function protoType(name: string): protobuf.Type {
  return (root ??= protobuf.loadSync(packageFile('proto/intrail.proto'))).lookupType(`intrail.v1.${name}`);
}
