import type { ReactElement } from 'react';
import { Slot } from '../host/Slot';
import { openProject } from '../state/document';
import { toastError } from '../ui/toast';
import { SamplePictures } from './SamplePictures';
import { loadSample, SAMPLES } from './samples';
import './StartScreen.css';

export function StartScreen(): ReactElement {
  return (
    <main className="start">
      <Slot name="banner" />
      <div className="start-column">
        <div className="start-brand row">
          <img src="icon.svg" width={28} height={28} alt="" />
          Sceneway
        </div>
        <div className="stack">
          <h1>Storyboards, without the Mac.</h1>
          <p className="start-lead">
            Open an Xcode storyboard or sketch a new one. Edit it, tap through it, and get back a
            file in which only your change changed.
          </p>
        </div>
        <div className="stack">
          <div className="start-actions row">
            <Slot name="startActions" />
          </div>
          <p className="muted">
            Or drop a storyboard, a project folder or a zip anywhere. Nothing leaves this device.
          </p>
        </div>
        <section className="stack">
          <h2>Try a sample</h2>
          <div className="start-samples">
            {SAMPLES.map((sample) => (
              <button
                key={sample.folder}
                type="button"
                className="start-sample"
                onClick={() => void loadSample(sample).then(openProject, toastError)}
              >
                <SamplePictures sample={sample} />
                <strong>{sample.name} sample</strong>
                <span className="muted">{sample.summary}</span>
              </button>
            ))}
          </div>
        </section>
        <Slot name="startSections" />
      </div>
    </main>
  );
}
