import { useVirtualizer } from '@tanstack/react-virtual';
import { memo, useRef } from 'react';
import type { Mail, Mailbox } from './mail.js';
import { HEIGHT } from './workload.js';

const Row = memo(function Row({ mail }: { mail: Mail }) {
  return (
    <div className="row">
      <div className="circle" style={{ background: mail.color }} />
      <div className="lines">
        <div className="title">{mail.title}</div>
        <div className="body">{mail.body}</div>
      </div>
      <div className="spacer" />
      <div className="time">{mail.time}</div>
    </div>
  );
});

export const DomMailbox = ({
  data: { mail, width },
  className = '',
}: {
  data: Mailbox;
  className?: string;
}) => (
  <div className="scroller" style={{ width, height: HEIGHT }}>
    <div className={`column ${className}`}>
      {mail.map((each) => (
        <Row key={each.id} mail={each} />
      ))}
    </div>
  </div>
);

export const SkippingMailbox = ({ data }: { data: Mailbox }) => (
  <DomMailbox data={data} className="skipping" />
);

export function VirtualMailbox({ data: { mail, width } }: { data: Mailbox }) {
  const scroller = useRef<HTMLDivElement>(null);
  const rows = useVirtualizer({
    count: mail.length,
    getScrollElement: () => scroller.current,
    estimateSize: () => 70,
    overscan: 4,
  });
  return (
    <div ref={scroller} className="scroller" style={{ width, height: HEIGHT }}>
      <div style={{ position: 'relative', height: rows.getTotalSize() }}>
        {rows.getVirtualItems().map(({ key, index, start }) => (
          <div
            key={key}
            ref={rows.measureElement}
            data-index={index}
            style={{ position: 'absolute', width, translate: `0 ${start}px` }}
          >
            {mail[index] && <Row mail={mail[index]} />}
          </div>
        ))}
      </div>
    </div>
  );
}
