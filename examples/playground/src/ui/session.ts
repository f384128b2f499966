// What the three tabs share: the run and stop buttons, the status line and the results.

import { type Answer, InputError, messageOf } from '../input-error.js';
import type { Jobs, Kind, Outcomes, Reply, Summary } from '../jobs/protocol.js';
import { createRunner } from '../jobs/runner.js';
import { actions, button, find } from './dom.js';
import { layOut } from './resize.js';

type State = 'running' | 'solved' | 'doubtful' | 'unsolved' | 'question' | 'stopped' | 'error';

const LABELS: Record<State, string> = {
  running: 'Running',
  solved: 'Solved',
  doubtful: 'Solved, but check',
  unsolved: 'Not solved',
  question: 'Please choose',
  stopped: 'Stopped',
  error: 'Error',
};

/** Milliseconds of quiet after a keystroke before a solve starts. */
const TYPING_PAUSE = 400;

/** Milliseconds between drawings of a solve in progress. A quick one is only drawn at its end. */
const DRAWING_PAUSE = 400;

function verdictOn({ solved, doubtful, warnings }: Summary): State {
  if (!solved) return 'unsolved';
  return doubtful || warnings?.length ? 'doubtful' : 'solved';
}

export interface Session {
  /** Solves, in place of any solve that is under way: now, or once the user has stopped typing. */
  run(isTyping?: boolean): void;
  /** Shows the same outcome again, for a change that needs no solve. */
  redraw(): void;
  /** Ends any solve, and shows the error in place of the results. */
  fail(error: unknown): void;
}

/**
 * Wires up a tab. `prepare` reads its form into a job, and `view` shows an outcome of that job.
 */
export function createSession<K extends Kind>(
  kind: K,
  panel: HTMLElement,
  prepare: () => Jobs[K],
  view: (outcome: Outcomes[K], job: Jobs[K]) => Node[],
): Session {
  const form = find(panel, 'form', HTMLFormElement);
  const stopButton = find(panel, '.stop', HTMLButtonElement);
  const foldButton = find(panel, '.fold', HTMLButtonElement);
  const results = find(panel, '.results', HTMLElement);
  const runner = createRunner(kind, onReply);
  let job: Jobs[K];
  let latest: Outcomes[K] | undefined;
  /** A start or a drawing that is waiting. */
  let timer: ReturnType<typeof setTimeout> | undefined;

  function show(state: State, message: string): void {
    panel.dataset.state = state;
    stopButton.hidden = state !== 'running';
    // Screen readers then announce the end of a solve, and not each step of it.
    find(panel, '[role=status]', HTMLElement).ariaBusy = String(state === 'running');
    find(panel, '.badge', HTMLElement).textContent = LABELS[state];
    find(panel, '.message', HTMLElement).textContent = message;
  }

  function clearTimer(): void {
    clearTimeout(timer);
    timer = undefined;
  }

  function draw(): void {
    clearTimer();
    results.inert = false;
    try {
      results.replaceChildren(...(latest ? view(latest, job) : []));
      layOut(results);
    } catch (error) {
      fail(error);
    }
  }

  function reset(): void {
    clearTimer();
    runner.cancel();
    latest = undefined;
    // What is on show belongs to the input before, so it is dimmed and cannot be saved.
    results.inert = true;
  }

  function fail(error: unknown): void {
    reset();
    const answers = error instanceof InputError ? error.answers : [];
    show(answers.length > 1 ? 'question' : 'error', messageOf(error));
    draw();
    if (answers.length) results.append(actions(...answers.map(answerButton)));
  }

  function answerButton({ label, field, value }: Answer): HTMLElement {
    return button(label, () => {
      const menu = find(panel, `[name=${field}]`, HTMLSelectElement);
      menu.value = value;
      menu.dispatchEvent(new Event('input', { bubbles: true }));
    });
  }

  function onReply(reply: Reply<Outcomes[K]>): void {
    if (reply.type === 'error') {
      fail(reply.message);
      return;
    }
    latest = reply.outcome;
    if (reply.type === 'progress') {
      show('running', latest.summary);
      timer ??= setTimeout(draw, DRAWING_PAUSE);
    } else {
      show(verdictOn(latest), latest.summary);
      draw();
    }
  }

  function begin(): void {
    reset();
    show('running', 'Starting…');
  }

  function run(): void {
    begin();
    try {
      job = prepare();
      runner.start(job);
    } catch (error) {
      fail(error);
    }
  }

  /** On a phone the form is folded away, so that the results are on the first screen. */
  function unfold(isOpen: boolean): void {
    foldButton.ariaExpanded = String(isOpen);
    foldButton.textContent = isOpen ? 'Close' : 'Edit';
  }

  form.addEventListener('submit', (event) => {
    event.preventDefault();
    run();
    if (!foldButton.offsetParent) return;
    unfold(false);
    window.scrollTo(0, 0);
  });
  foldButton.addEventListener('click', () => unfold(foldButton.ariaExpanded !== 'true'));
  stopButton.addEventListener('click', () => {
    runner.cancel();
    show('stopped', latest?.summary ?? 'There was no result yet.');
    draw();
  });

  return {
    run(isTyping) {
      if (isTyping) {
        begin();
        timer = setTimeout(run, TYPING_PAUSE);
      } else run();
    },
    redraw() {
      if (latest) draw();
    },
    fail,
  };
}
