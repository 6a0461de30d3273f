import { useSignal } from "@preact/signals";
import { Pause, Play as PlayIcon, Repeat, StepBack, StepForward } from "lucide-preact";
import type { ComponentChildren, JSX } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";
import type { Pace } from "../../shared/documents/view.ts";
import { lastOf } from "../../shared/geometry/sequence.ts";
import { formatNumber } from "../../shared/notation/format.ts";
import type { Play, Touch, Walk } from "../../shared/problem/analysis.ts";
import { EDGE_NAMES, edgeName, lettersOf } from "../../shared/problem/triangle-only.ts";
import { setter } from "../host/follow.ts";
import { robotStyle } from "../stage/appearance.ts";
import type { Clock } from "../stage/clock.ts";
import { magnification, PLAIN_REM } from "../stage/surface.ts";
import { IconButton } from "./buttons.tsx";

const SPEEDS = [0.25, 0.5, 1, 2, 4];

export const percent = (fraction: number): string => `${100 * fraction}%`;

/** Touches that would overlap share a mark. `room` is the lane's width in rem. */
function marksOf(
  { touches }: Walk,
  lettered: boolean,
  duration: number,
  room: number,
): { time: number; text: string }[] {
  const textOf = (group: Touch[]): string =>
    lettered
      ? lettersOf(group.map(({ index }) => index))
      : group.length > 2
        ? `${group.length} edges`
        : group.map(({ edge }) => edge).join(" ");
  const reach = (group: Touch[]): number =>
    ((Math.max(1, 0.4 + 0.48 * textOf(group).length) / 2 + 0.05) / room) * duration;
  const groups: Touch[][] = [];
  for (const touch of touches) {
    let group = [touch];
    for (
      let last = groups.at(-1);
      last && touch.time - lastOf(last).time < reach(last) + reach(group);
      last = groups.at(-1)
    )
      group = [...(groups.pop() ?? []), ...group];
    groups.push(group);
  }
  return groups.map((group) => ({ time: lastOf(group).time, text: textOf(group) }));
}

/** A polygon's fleet touches some edge that a triangle does not have. */
const isLettered = ({ walks }: Play): boolean =>
  walks.every(({ touches }) => touches.every(({ edge }) => (EDGE_NAMES as readonly string[]).includes(edge)));

const EDGE_KEY = (
  <small class="edge-key" title="The paper's letters for the edges: left, down and right">
    {[0, 1, 2].map((edge) => (
      <span key={edge}>
        <b>{lettersOf([edge])}</b> = {edgeName(edge)}
      </span>
    ))}
  </small>
);

export function Lanes({ play, duration }: { play: Play; duration: number }): JSX.Element {
  const element = useRef<HTMLDivElement>(null);
  const room = useSignal(30);
  useLayoutEffect(() => {
    const observer = new ResizeObserver(([entry]) =>
      setter(room)(Math.max(1, (entry?.contentRect.width ?? 0) / PLAIN_REM / magnification())),
    );
    if (element.current) observer.observe(element.current);
    return () => observer.disconnect();
  }, []);
  const lettered = isLettered(play);
  return (
    <div ref={element} class="lanes">
      {play.walks.map((walk, robot) => {
        if (walk.touches.length === 0) return null;
        const critical = robot === play.critical;
        const marks = marksOf(walk, lettered, duration, room.value);
        return (
          <div
            key={robot}
            class="lane"
            style={robotStyle(robot)}
            data-critical={critical}
            title={`Robot ${robot + 1}: ${walk.touches.map(({ edge }) => edge).join(", ")} in ${formatNumber(walk.length)}${critical ? ". It sets the makespan." : ""}`}
          >
            <span class="bar" style={{ width: percent(walk.length / duration) }} />
            {marks.map(({ time, text }, i) => (
              <span key={i} class="touch" style={{ left: percent(time / duration) }}>
                {text}
                {critical && i === marks.length - 1 && <span class="makespan">{formatNumber(walk.length)}</span>}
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
    <div class="scrubber">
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
  <span class="time" title="Time since the start, which is also the distance each robot has walked">
    <i>t</i> = {formatNumber(clock.moment.value.time, 4)}
  </span>
);

interface Props {
  clock: Clock;
  onPace: (change: Partial<Pace>) => void;
  /** Tracks to show in place of one for each play. */
  children?: ComponentChildren;
}

export function Timeline({ clock, onPace, children }: Props): JSX.Element | null {
  const { speed, loop, plays } = clock.playback.value;
  if (plays.length === 0) return null;
  const playing = clock.playing.value;
  return (
    <section class="timeline" aria-label="Playback">
      <div class="transport">
        <div class="row">
          <IconButton
            icon={StepBack}
            label="Previous touch"
            command="previous-touch"
            repeats
            onClick={() => clock.step(-1)}
          />
          <IconButton
            icon={playing ? Pause : PlayIcon}
            label={playing ? "Pause" : "Play"}
            command="play"
            primary
            onClick={() => clock.toggle()}
          />
          <IconButton
            icon={StepForward}
            label="Next touch"
            command="next-touch"
            repeats
            onClick={() => clock.step(1)}
          />
        </div>
        <div class="row">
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
        </div>
        <Time clock={clock} />
      </div>
      <div class="tracks">
        <div class="track-list">
          {children ??
            plays.map((play, i) => (
              <div key={i} class="track">
                <span class="track-name clipped" title={play.title}>
                  {play.title}
                </span>
                <Lanes play={play} duration={clock.duration.value} />
              </div>
            ))}
          <Scrubber clock={clock} />
        </div>
      </div>
      {plays.some(isLettered) && EDGE_KEY}
    </section>
  );
}
