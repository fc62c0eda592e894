import { iconSet, svgIcon } from 'quoin';
import archiveFill from '@phosphor-icons/core/fill/archive-fill.svg?raw';
import envelopeFill from '@phosphor-icons/core/fill/envelope-simple-fill.svg?raw';
import flagFill from '@phosphor-icons/core/fill/flag-fill.svg?raw';
import trashFill from '@phosphor-icons/core/fill/trash-fill.svg?raw';
import archive from '@phosphor-icons/core/regular/archive.svg?raw';
import reply from '@phosphor-icons/core/regular/arrow-bend-up-left.svg?raw';
import envelope from '@phosphor-icons/core/regular/envelope-simple.svg?raw';
import flag from '@phosphor-icons/core/regular/flag.svg?raw';
import folder from '@phosphor-icons/core/regular/folder-simple.svg?raw';
import filter from '@phosphor-icons/core/regular/funnel-simple.svg?raw';
import search from '@phosphor-icons/core/regular/magnifying-glass.svg?raw';
import compose from '@phosphor-icons/core/regular/note-pencil.svg?raw';
import sent from '@phosphor-icons/core/regular/paper-plane-tilt.svg?raw';
import trash from '@phosphor-icons/core/regular/trash.svg?raw';
import inbox from '@phosphor-icons/core/regular/tray.svg?raw';

export const icons = {
  archive: iconSet({ regular: archive, fill: archiveFill }),
  compose: svgIcon(compose),
  envelope: iconSet({ regular: envelope, fill: envelopeFill }),
  filter: svgIcon(filter),
  flag: iconSet({ regular: flag, fill: flagFill }),
  folder: svgIcon(folder),
  inbox: svgIcon(inbox),
  reply: svgIcon(reply),
  search: svgIcon(search),
  sent: svgIcon(sent),
  trash: iconSet({ regular: trash, fill: trashFill }),
};
