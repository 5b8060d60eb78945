import { thumbnailUrl } from '@framecap/shared/api/urls';
import type { Session } from '@framecap/shared/model/session';
import { CircleHelp, Images, Keyboard, LayoutGrid, Plus, Settings } from 'lucide-react';
import type { ReactNode } from 'react';
import { Link, useLocation } from 'wouter';
import { useHashLocation } from 'wouter/use-hash-location';
import { type PhoneEntry, phoneIcon, phoneStatus, usePhones } from '../capture/state/phones.ts';
import { useSessions } from '../engine/queries.ts';
import { SearchBox } from '../search/SearchBox.tsx';
import { IconButton } from '../ui/Button.tsx';
import { classes } from '../ui/classes.ts';
import { formatCount, formatDateTime } from '../ui/format.ts';
import { paths } from '../ui/paths.ts';
import logo from './logo.svg';
import { showShortcuts } from './ShortcutsDialog.tsx';
import styles from './Sidebar.module.css';

const RECENT_SESSIONS = 20;

export function Sidebar(): ReactNode {
  const [, navigate] = useLocation();
  const phones = usePhones() ?? [];
  const sessions = useSessions().data ?? [];
  return (
    <nav className={styles.sidebar} aria-label="Phones and sessions">
      <div className={styles.brand}>
        <img src={logo} alt="" />
        Framecap
      </div>
      <SearchBox />
      <div className={styles.lists}>
        <div className={styles.heading}>
          Phones
          <IconButton size="small" icon={Plus} label="Connect a phone" onClick={() => navigate(paths.connect)} />
        </div>
        {phones.map((phone) => (
          <PhoneLink key={phone.serial} phone={phone} />
        ))}
        {phones.length > 1 && (
          <NavLink href={paths.phones}>
            <LayoutGrid /> All phones
          </NavLink>
        )}
        <div className={styles.heading}>Sessions</div>
        <NavLink href={paths.library} exact>
          <Images /> Library
          {sessions.length > 0 && <span className={styles.count}>{formatCount(sessions.length)}</span>}
        </NavLink>
        {sessions.slice(0, RECENT_SESSIONS).map((session) => (
          <SessionLink key={session.id} session={session} />
        ))}
      </div>
      <div className={styles.footer}>
        <NavLink href={paths.settings}>
          <Settings /> Settings
        </NavLink>
        <NavLink href={paths.help}>
          <CircleHelp /> Help
        </NavLink>
        <IconButton icon={Keyboard} label="Keyboard shortcuts" shortcut="?" onClick={showShortcuts} />
      </div>
    </nav>
  );
}

function NavLink({ href, exact, children }: { href: string; exact?: boolean; children: ReactNode }): ReactNode {
  const [location] = useHashLocation();
  const current = location === href || (!exact && location.startsWith(`${href}/`));
  return (
    <Link href={href} className={styles.link} aria-current={current ? 'page' : undefined}>
      {children}
    </Link>
  );
}

function PhoneLink({ phone }: { phone: PhoneEntry }): ReactNode {
  const Icon = phoneIcon(phone);
  const { label, tone } = phoneStatus(phone);
  const frames = phone.capture?.frameCount;
  return (
    <NavLink href={paths.phone(phone.serial)}>
      <Icon />
      <TwoLines title={phone.model} detail={frames ? `${label} · ${formatCount(frames, 'frame')}` : label} />
      {tone !== 'neutral' && <span className={classes(styles.dot, styles[tone])} />}
    </NavLink>
  );
}

function SessionLink({ session }: { session: Session }): ReactNode {
  const { id: sessionId, coverFrame } = session;
  return (
    <NavLink href={paths.session(sessionId)}>
      <span className={styles.cover}>
        {coverFrame !== null && (
          <img src={thumbnailUrl({ sessionId, frameNumber: coverFrame }, 160)} alt="" loading="lazy" />
        )}
      </span>
      <TwoLines
        title={session.name}
        detail={`${formatDateTime(session.startedAt)} · ${formatCount(session.frameCount, 'frame')}`}
      />
    </NavLink>
  );
}

function TwoLines({ title, detail }: { title: string; detail: string }): ReactNode {
  return (
    <span className={styles.lines}>
      <span className="truncate" title={title}>
        {title}
      </span>
      <small className="truncate numeric">{detail}</small>
    </span>
  );
}
