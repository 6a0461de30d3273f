import { useSignal } from "@preact/signals";
import { Pause, Play as PlayIcon, Repeat, StepBack, StepForward } from "lucide-preact";
import type { ComponentChildren, JSX } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";
import type { Pace } from "../../shared/documents/view.ts";
import { samePoint } from "../../shared/geometry/point.ts";
import { firstOf, lastOf } from "../../shared/geometry/sequence.ts";
import { formatNumber, formatShort } from "../../shared/notation/format.ts";
import { durationOfWalk, type Play, type Touch, type Walk } from "../../shared/problem/analysis.ts";
import { setter } from "../host/follow.ts";
import type { Preference } from "../host/preferences.ts";
import { robotStyle } from "../stage/appearance.ts";
import type { Clock } from "../stage/clock.ts";
import { magnification, PLAIN_REM } from "../stage/surface.ts";
import { IconButton } from "./buttons.tsx";
import { More } from "./More.tsx";

const SPEEDS = [0.25, 0.5, 1, 2, 4];
/** With more lanes than this they are drawn thin, and their touches as dots, so that all of them show. */
const MOST_LANES = 7;

export const percent = (fraction: number): string => `${100 * fraction}%`;

/** A robot touches an edge, or on a round trip it is home. */
type Arrival = Pick<Touch, "time"> & { text: string; isHome?: boolean };

function arrivalsOf(walk: Walk): Arrival[] {
  const { path, touches } = walk;
  const time = durationOfWalk(walk);
  const isHome = samePoint(firstOf(path), lastOf(path)) && !samePoint(lastOf(touches).at, lastOf(path));
  return [...touches.map(({ time, edge }) => ({ time, text: edge })), ...(isHome ? [{ time, text: "P", isHome }] : [])];
}

/** Arrivals that would overlap share a mark. `room` is the lane's width in rem. */
function marksOf(walk: Walk, duration: number, room: number): Arrival[] {
  function textOf(group: Arrival[]): string {
    const edges = group.filter(({ isHome }) => !isHome).map(({ text }) => text);
    const touched = edges.length > 2 ? `${edges.length} edges` : edges.join(" ");
    return lastOf(group).isHome ? `${touched} P`.trim() : touched;
  }
  const reach = (group: Arrival[]): number =>
    ((Math.max(1, 0.4 + 0.48 * textOf(group).length) / 2 + 0.05) / room) * duration;
  const groups: Arrival[][] = [];
  for (const arrival of arrivalsOf(walk)) {
    let group = [arrival];
    for (
      let last = groups.at(-1);
      last && arrival.time - lastOf(last).time < reach(last) + reach(group);
      last = groups.at(-1)
    )
      group = [...(groups.pop() ?? []), ...group];
    groups.push(group);
  }
  return groups.map((group) => ({ ...lastOf(group), text: textOf(group) }));
}

const hasSpeeds = ({ walks }: Play): boolean => walks.some(({ speed }) => speed !== undefined);

/** `dots` have no text, so they need not share marks. */
export function Lanes({ play, duration, dots }: { play: Play; duration: number; dots?: boolean }): JSX.Element {
  const element = useRef<HTMLDivElement>(null);
  const room = useSignal(30);
  useLayoutEffect(() => {
    const observer = new ResizeObserver(([entry]) =>
      setter(room)(Math.max(1, (entry?.contentRect.width ?? 0) / PLAIN_REM / magnification())),
    );
    if (element.current) observer.observe(element.current);
    return () => observer.disconnect();
  }, []);
  // From a start on every edge that counts, nobody moves.
  const whole = duration || 1;
  return (
    <div ref={element} class="lanes">
      {play.walks.map((walk, robot) => {
        if (walk.touches.length === 0) return null;
        const critical = robot === play.critical;
        const marks = dots ? arrivalsOf(walk) : marksOf(walk, whole, room.value);
        const [time, speed] = [durationOfWalk(walk), hasSpeeds(play) && formatShort(walk.speed ?? 1, 3)];
        const way = `${walk.touches.map(({ edge }) => edge).join(", ")}${lastOf(marks).isHome ? " and home" : ""}`;
        return (
          <div
            key={robot}
            class="lane"
            style={robotStyle(robot)}
            data-critical={critical}
            title={`Robot ${robot + 1}${speed ? `, at speed ${speed}` : ""}: ${way} in ${formatNumber(time)}${critical ? ". It sets the makespan." : ""}`}
          >
            {speed && <span class="speed">×{speed}</span>}
            <span class="bar" style={{ width: percent(time / whole) }} />
            {marks.map((mark, i) => (
              <span key={i} class="touch" data-home={mark.isHome} style={{ left: percent(mark.time / whole) }}>
                {mark.text}
              </span>
            ))}
          </div>
        );
      })}
    </div>
  );
}

/** This is a component of its own, so that the lanes are not rendered again in every frame. */
function Scrubber({ clock }: { clock: Clock }): JSX.Element {
  return (
    <div class="scrubber" data-suspense={clock.inSuspense.value}>
      <span class="playhead" style={{ transform: `translateX(${percent(clock.progress.value)})` }} />
      <input
        type="range"
        min={0}
        max={500}
        value={Math.round(500 * clock.progress.value)}
        aria-label="Time"
        aria-valuetext={clock.playing.value ? "playing" : formatNumber(clock.moment.value.time)}
        onInput={({ currentTarget }) => clock.seek(currentTarget.valueAsNumber / 500)}
      />
    </div>
  );
}

const Time = ({ clock }: { clock: Clock }): JSX.Element => (
  <span class="time" title="Time since the start. A robot of speed 1 walks as far as this.">
    <i>t</i> = {formatNumber(clock.moment.value.time, 4)}
  </span>
);

interface Props {
  clock: Clock;
  /** Until this is opened there is only Play, and no buttons for steps, speed or looping. */
  fold?: Preference<boolean>;
  onPace: (change: Partial<Pace>) => void;
  /** Tracks to show in place of one for each play. */
  children?: ComponentChildren;
}

export function Timeline({ clock, fold, onPace, children }: Props): JSX.Element | null {
  const { speed, loop, plays } = clock.playback.value;
  if (plays.every(({ walks }) => walks.length === 0)) return null;
  const playing = clock.playing.value;
  const hasSteps = fold?.value ?? true;
  const isCrowded = !children && plays.flatMap(({ walks }) => walks).length > MOST_LANES;
  return (
    <section class="timeline" aria-label="Playback">
      <div class="transport">
        <div class="row">
          {hasSteps && (
            <IconButton
              icon={StepBack}
              label="Previous touch"
              command="previous-touch"
              repeats
              onClick={() => clock.step(-1)}
            />
          )}
          <IconButton
            icon={playing ? Pause : PlayIcon}
            label={playing ? "Pause" : "Play"}
            command="play"
            primary
            onClick={() => clock.toggle()}
          />
          {hasSteps && (
            <IconButton
              icon={StepForward}
              label="Next touch"
              command="next-touch"
              repeats
              onClick={() => clock.step(1)}
            />
          )}
        </div>
        <div class="row">
          <More label="Show the buttons for speed, looping and steps" fold={fold}>
            <select
              aria-label="Speed"
              title="Speed"
              value={speed}
              onChange={({ currentTarget }) => onPace({ speed: Number(currentTarget.value) })}
            >
              {[...new Set([...SPEEDS, speed])].map((choice) => (
                <option key={choice} value={choice}>
                  {choice}×
                </option>
              ))}
            </select>
            <IconButton
              icon={Repeat}
              label="Loop"
              command="loop"
              pressed={loop}
              onClick={() => onPace({ loop: !loop })}
            />
          </More>
        </div>
        <Time clock={clock} />
      </div>
      <div class="tracks">
        <div class={`track-list ${isCrowded ? "crowded" : ""}`}>
          {children ??
            plays.map((play, i) => (
              <div key={i} class="track" style={{ "--lanes": play.walks.length }}>
                <span class="track-name clipped" title={play.title}>
                  {play.title}
                </span>
                <Lanes play={play} duration={clock.duration.value} dots={isCrowded} />
                <span class="track-value">{formatNumber(play.makespan)}</span>
              </div>
            ))}
          <Scrubber clock={clock} />
        </div>
      </div>
    </section>
  );
}
