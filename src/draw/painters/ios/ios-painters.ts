import { navigationBarView, tabBarView, toolbarView } from '../../bars/bar-views';
import type { Painters } from '../../context';
import { containerView, imageView, plainView } from '../common';
import { scrollView } from '../scrolling';
import { mapView, stage, webView } from '../stand-ins';
import { visualEffectView } from './blur';
import { button } from './button';
import { collectionCell, tableCell } from './cell';
import { segmentedControl, slider, stepper, toggle } from './controls';
import { collectionView } from './ghosts';
import { activityIndicator, pageControl, progressView } from './indicators';
import { datePicker, pickerView } from './pickers';
import { searchBar } from './search-bar';
import { tableView } from './table';
import { label, textField, textView } from './text-views';

/** UIKit's views, on iOS and tvOS. */
export const IOS_PAINTERS: Painters = {
  view: plainView,
  stackView: () => ({}),
  containerView,
  scrollView,
  visualEffectView,
  label,
  textField,
  textView,
  imageView,
  button,
  switch: toggle,
  slider,
  stepper,
  segmentedControl,
  pageControl,
  progressView,
  activityIndicatorView: activityIndicator,
  pickerView,
  datePicker,
  searchBar,
  tableView,
  tableViewCell: tableCell,
  tableViewCellContentView: () => ({}),
  collectionView,
  collectionViewCell: collectionCell,
  collectionReusableView: collectionCell,
  collectionViewCellContentView: () => ({}),
  navigationBar: navigationBarView,
  toolbar: toolbarView,
  tabBar: tabBarView,
  mapView,
  webView,
  wkWebView: webView,
  glkView: stage('cube', 'GLKit View'),
  mtkView: stage('cube', 'MetalKit View'),
  sceneKitView: stage('cube', 'SceneKit View'),
  skView: stage('sparkles', 'SpriteKit View'),
  arscnView: stage('viewfinder', 'ARKit SceneKit View'),
  arskView: stage('viewfinder', 'ARKit SpriteKit View'),
  arView: stage('viewfinder', 'RealityKit AR View'),
  tvCardView: () => ({ fill: '#8e8e9333', radius: 14, role: 'button' }),
};
