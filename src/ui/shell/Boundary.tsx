import { Component, type ReactNode } from 'react';
import { messageOf } from '../../model/words';
import { exportPlanJson } from '../../store/exporting';
import { undo } from '../../store/plan';

/** Whatever goes wrong in drawing, the plan can still be saved to a file. */
export class Boundary extends Component<{ children: ReactNode }, { failure?: string }> {
  state: { failure?: string } = {};

  static getDerivedStateFromError(error: unknown): { failure: string } {
    return { failure: messageOf(error) };
  }

  render(): ReactNode {
    if (this.state.failure === undefined) return this.props.children;
    const retry = (): void => this.setState({ failure: undefined });
    return (
      <main className="empty crash" role="alert">
        <h1>Bayplan could not draw this screen</h1>
        <p>The plan is safe. The error was: {this.state.failure}</p>
        <div className="toolbar">
          <button className="primary" onClick={exportPlanJson}>
            Export the plan
          </button>
          <button onClick={retry}>Try again</button>
          <button onClick={() => (undo(), retry())}>Undo the last edit</button>
        </div>
      </main>
    );
  }
}
