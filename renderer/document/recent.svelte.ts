import { host, type Place } from '../host/host.js';

class RecentProjects {
  places = $state.raw<Place[]>([]);

  async refresh(): Promise<void> {
    this.places = await host.recentProjects();
  }
}

export const recent = new RecentProjects();
