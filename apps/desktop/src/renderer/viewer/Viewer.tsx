import type { Frame } from '@framecap/shared/model/frame';
import type { Session } from '@framecap/shared/model/session';
import { EyeOff } from 'lucide-react';
import { Dialog } from 'radix-ui';
import { type ReactNode, type SyntheticEvent, useRef, useState } from 'react';
import { isLive } from '../library/session-state.ts';
import type { Browsing } from '../session/frames/use-browsing.ts';
import { Timeline } from '../session/timeline/Timeline.tsx';
import type { TimelineData } from '../session/timeline/timeline-data.ts';
import { LoadingState } from '../ui/EmptyState.tsx';
import { HotkeyLayer } from '../ui/hotkeys.tsx';
import { Notice } from '../ui/Notice.tsx';
import { useStore } from '../ui/store.ts';
import { DetailsPanel } from './DetailsPanel.tsx';
import { FrameActions } from './FrameActions.tsx';
import { LogPanel } from './log/LogPanel.tsx';
import { detailsShown, logPanel } from './panels.ts';
import { FrameImage } from './stage/FrameImage.tsx';
import { Stage } from './stage/Stage.tsx';
import { useZoom } from './stage/use-zoom.ts';
import { ZoomControls } from './stage/ZoomControls.tsx';
import { Transport } from './Transport.tsx';
import { usePlayer } from './use-player.ts';
import styles from './Viewer.module.css';
import { ViewerTitle } from './ViewerTitle.tsx';

interface ViewerProps {
  session: Session;
  browsing: Browsing;
  timeline: TimelineData | undefined;
  onClose(): void;
}

/** One frame, over the whole window. */
export function Viewer(props: ViewerProps): ReactNode {
  const root = useRef<HTMLDivElement>(null);
  const [opener] = useState(document.activeElement);
  // The last frame stays while the page of the next one loads.
  const [frame, setFrame] = useState(props.browsing.frame);
  if (props.browsing.frame && props.browsing.frame !== frame) setFrame(props.browsing.frame);

  const takeFocus = (event?: Event): void => {
    event?.preventDefault();
    root.current?.focus();
  };
  // A control that was used with the pointer gives up the focus, or it would take Space and the arrows.
  const pointing = useRef(false);
  const setPointing = (value: boolean): void => {
    pointing.current = value;
  };
  const releaseControl = ({ target }: SyntheticEvent, kind: string): void => {
    if (pointing.current && target instanceof Element && target.matches(kind) && root.current?.contains(target))
      takeFocus();
  };
  return (
    <Dialog.Root open onOpenChange={props.onClose}>
      <Dialog.Portal>
        <Dialog.Content
          ref={root}
          className={styles.viewer}
          aria-label="Frame viewer"
          aria-labelledby={undefined}
          aria-describedby={undefined}
          onOpenAutoFocus={takeFocus}
          onCloseAutoFocus={() => opener instanceof HTMLElement && opener.focus({ preventScroll: true })}
          onInteractOutside={(event) => event.preventDefault()}
          // Escape leaves a field before it leaves the viewer.
          onEscapeKeyDown={(event) => document.activeElement?.matches('textarea, select') && takeFocus(event)}
          onPointerDownCapture={() => setPointing(true)}
          onKeyDownCapture={() => setPointing(false)}
          onFocus={(event) => releaseControl(event, 'button')}
          onChange={(event) => releaseControl(event, 'select')}
        >
          <HotkeyLayer>
            {frame ? (
              <ViewerContent {...props} frame={frame} onNoted={takeFocus} />
            ) : (
              <LoadingState label="Loading the frame…" />
            )}
          </HotkeyLayer>
        </Dialog.Content>
      </Dialog.Portal>
    </Dialog.Root>
  );
}

function ViewerContent(props: ViewerProps & { frame: Frame; onNoted(): void }): ReactNode {
  const { session, browsing, timeline, frame, onClose, onNoted } = props;
  const player = usePlayer(browsing, isLive(session));
  const zoom = useZoom(frame);
  const showsDetails = useStore(detailsShown);
  const logShown = logPanel(Boolean(timeline?.logLineCount));
  const showsLog = useStore(logShown);
  return (
    <>
      <div className={styles.top}>
        <ViewerTitle {...{ session, browsing, frame, onClose }} />
        <FrameActions {...{ frame, player, showsDetails, showsLog }} onShowLog={logShown.set} />
      </div>
      <div className={styles.middle}>
        <div className={styles.stage}>
          <Stage zoom={zoom}>
            <FrameImage frame={frame} />
          </Stage>
          <ZoomControls zoom={zoom} />
          {frame.black && (
            <Notice icon={EyeOff} title="This frame is black" className={styles.hint}>
              Android hides some screens from capture, such as passwords, payments and protected video.
            </Notice>
          )}
        </div>
        {showsLog && <LogPanel frame={frame} next={player.next} timeline={timeline} />}
        {showsDetails && <DetailsPanel {...{ session, frame, timeline, onNoted }} onNoting={player.pause} />}
      </div>
      <div className={styles.bottom}>
        <Transport browsing={browsing} player={player} frame={frame} />
        {timeline && <Timeline data={timeline} browsing={browsing} tip="above" />}
      </div>
    </>
  );
}
