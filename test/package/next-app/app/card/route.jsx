export async function GET(request) {
  // Next would bundle Quoin for server components, in which React has no hooks. The comment leaves it to Node.
  const { frame, renderImage, Text } = await import(/* webpackIgnore: true */ 'quoin');
  const title = new URL(request.url).searchParams.get('title');
  return new Response(
    await renderImage(<Text modifiers={[frame({ width: 1200, height: 630 })]}>{title}</Text>),
  );
}
