import type { Reply, Request } from './messages.js';
import { serve } from './serve.js';

declare const self: {
  onmessage: (event: { data: Request }) => void;
  postMessage(reply: Reply, transferred: ArrayBuffer[]): void;
};

self.onmessage = ({ data }) => {
  serve(data, (reply, transferred) => self.postMessage(reply, transferred));
};
