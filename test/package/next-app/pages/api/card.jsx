import { frame, renderImage, Text } from 'quoin';

export default async function card(request, response) {
  const png = await renderImage(
    <Text modifiers={[frame({ width: 1200, height: 630 })]}>{request.query.title}</Text>,
  );
  response.setHeader('Content-Type', png.type).end(Buffer.from(await png.arrayBuffer()));
}
