// Keeps values in IndexedDB, which has room for a class and its download. Only the tab that opened it last may write,
// so that two tabs cannot mix their work.

/** The name has the version of the format. */
const databaseName = "cfgrade-instructor-1";
const tableName = "work";
const ownerKey = "owner";

function outcomeOf<T>(request: IDBRequest<T>): Promise<T> {
  return new Promise((resolve, reject) => {
    request.onsuccess = (): void => resolve(request.result);
    request.onerror = (): void => reject(request.error ?? new Error("the browser refused"));
  });
}

export class TakenOver extends Error {}

export class Store {
  private readonly owner = crypto.getRandomValues(new Uint32Array(4)).join("-");

  private constructor(private readonly database: IDBDatabase) {
    // Another tab is wiping it.
    database.onversionchange = (): void => database.close();
  }

  /** Rejects if the browser keeps nothing for this page. */
  static async open(): Promise<{ store: Store; values: Record<string, unknown> }> {
    const opening = indexedDB.open(databaseName);
    opening.onupgradeneeded = (): void => void opening.result.createObjectStore(tableName);
    const store = new Store(await outcomeOf(opening));
    const table = store.database.transaction(tableName, "readwrite").objectStore(tableName);
    table.put(store.owner, ownerKey);
    const [keys, values] = await Promise.all([outcomeOf(table.getAllKeys()), outcomeOf<unknown[]>(table.getAll())]);
    return { store, values: Object.fromEntries(keys.map((key, i) => [key as string, values[i]])) };
  }

  /** All of them or none. */
  async write(values: Record<string, unknown>): Promise<void> {
    const transaction = this.database.transaction(tableName, "readwrite");
    const table = transaction.objectStore(tableName);
    if ((await outcomeOf<unknown>(table.get(ownerKey))) !== this.owner) throw new TakenOver();
    await new Promise((resolve, reject) => {
      transaction.oncomplete = resolve;
      transaction.onabort = (): void => reject(transaction.error ?? new Error("the browser refused"));
      try {
        for (const [key, value] of Object.entries(values)) table.put(value, key);
      } catch {
        transaction.abort();
      }
    });
  }

  async wipe(): Promise<void> {
    this.database.close();
    await outcomeOf(indexedDB.deleteDatabase(databaseName));
  }
}
