export interface ToolRecord {
  id: string;
  name: string;
  onShelf: number;
}

export interface Server {
  tools(): Promise<ToolRecord[]>;
  borrow(id: string): Promise<null>;
}

export class MadeUpServer implements Server {
  isDown = false;
  #tools = [
    { id: 'drill', name: 'Drill', onShelf: 3 },
    { id: 'ladder', name: 'Ladder', onShelf: 1 },
    { id: 'sander', name: 'Sander', onShelf: 2 },
  ];

  async tools(): Promise<ToolRecord[]> {
    await this.#travel();
    return this.#tools;
  }

  async borrow(id: string): Promise<null> {
    await this.#travel();
    if (!this.#tools.find((tool) => tool.id === id)?.onShelf) throw new Error('409');
    this.#tools = this.#tools.map((tool) =>
      tool.id === id ? { ...tool, onShelf: tool.onShelf - 1 } : tool,
    );
    return null;
  }

  async #travel(): Promise<void> {
    await new Promise((resolve) => setTimeout(resolve, 500));
    if (this.isDown) throw new Error('503');
  }
}
