import { renderImage } from 'quoin';
import { Card } from './card.jsx';

export async function GET(request) {
  const title = new URL(request.url).searchParams.get('title');
  return new Response(await renderImage(<Card title={title} />));
}
