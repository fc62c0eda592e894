import { Laps } from './laps.jsx';

export default async function Page({ params }) {
  return <Laps painter={(await params).painter} />;
}
