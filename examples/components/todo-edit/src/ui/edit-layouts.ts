'use client';

import { createContext, type ComponentType } from 'react';
import { FormLayout, type FormLayoutProps } from './form-layout';
import './edit.css';

export interface EditLayouts {
  readonly Form: ComponentType<FormLayoutProps>;
}

export const defaultEditLayouts: EditLayouts = { Form: FormLayout };

export const EditLayoutsContext = createContext(defaultEditLayouts);

/** Draws every editor below it with an app's own Layout. */
export const EditLayoutsProvider = EditLayoutsContext.Provider;
