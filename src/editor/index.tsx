import './editor.scss';
