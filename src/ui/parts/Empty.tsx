import type { ReactNode } from 'react';

export const Empty = ({ children }: { children: ReactNode }): ReactNode => <div className="empty">{children}</div>;
