import Koa from 'koa';

const body = 'x'.repeat(4096);
const server = new Koa()
  .use((http) => void (http.body = body))
  .listen(0, '127.0.0.1', () => console.error(`http://127.0.0.1:${server.address().port} `));
