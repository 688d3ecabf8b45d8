// The parts of the File System Access API that only Chromium has, and TypeScript therefore lacks.

interface FileSystemHandle {
  queryPermission?(options: { mode: 'read' | 'readwrite' }): Promise<PermissionState>;
  requestPermission?(options: { mode: 'read' | 'readwrite' }): Promise<PermissionState>;
}

interface DataTransferItem {
  getAsFileSystemHandle?(): Promise<FileSystemHandle | null>;
}

interface Window {
  showOpenFilePicker?(options: {
    multiple: boolean;
    types: { description: string; accept: Record<string, string[]> }[];
  }): Promise<FileSystemFileHandle[]>;
  showDirectoryPicker?(options?: { startIn: FileSystemHandle }): Promise<FileSystemDirectoryHandle>;
  launchQueue?: {
    setConsumer(consumer: (launch: { files: FileSystemFileHandle[] }) => void): void;
  };
}
